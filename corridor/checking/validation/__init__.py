"""What is wrong with a plan, or with the envelopes that someone made from it."""
