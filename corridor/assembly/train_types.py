"""From a formation to the train type that the force model takes."""

from corridor.model.formation import Formation

train_type = Formation.train_type
