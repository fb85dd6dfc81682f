"""The rules take the first finding that fits, so a lookup must give what a plain search of the list gives."""

from hypothesis import given
from hypothesis import strategies as st

from inventory.audit.lookup import Lookup

KEYS = st.lists(st.integers(0, 5), max_size=4)


@given(st.lists(KEYS), KEYS)
def test_items_come_once_and_in_the_order_of_adding(keys_of_items, wanted):
    lookup = Lookup()
    for item, keys in enumerate(keys_of_items):
        lookup.add(item, keys)
    searched = [item for item, keys in enumerate(keys_of_items) if set(keys) & set(wanted)]
    assert list(lookup.under(wanted)) == searched
