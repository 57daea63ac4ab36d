import pickle
from dataclasses import replace

from tests.builders import journey


def test_a_remembered_hash_stays_with_its_record():
    one = journey("A")
    fresh = pickle.dumps(one)
    assert hash(one) == hash(journey("A"))
    assert pickle.dumps(one) == fresh
    assert hash(replace(one, id="B")) == hash(journey("B")) != hash(one)
