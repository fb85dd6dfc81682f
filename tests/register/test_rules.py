"""Each rule of reading, on the example of its docstring. The expected measures are those of docs/reading.md."""

from dataclasses import fields
from typing import get_args

import pytest

from inventory.messages import catalogue
from inventory.reference import Reference
from inventory.reference.names import Names
from inventory.register.inputs.by_territory.lists import measure_of_disturbances
from inventory.register.inputs.sheets import REGISTER
from inventory.register.tables.crossing.decisions import decided
from inventory.register.tables.rules import rival_rules
from inventory.register.tables.rules.kinds import DISTURBANCES, KINDS, STANDS
from inventory.register.tables.rules.meaning_rules import Number, Surroundings
from inventory.register.tables.rules.rival_rules import Claim, Verdict, wording_in_list, wording_of_stands
from inventory.register.tables.rules.titles import subject_of
from inventory.register.tables.words.lexicon import Lexicon
from inventory.register.tables.words.meanings import (
    Attribute,
    Event,
    Land,
    Meaning,
    Role,
    combined,
    with_unknown_settled,
)
from inventory.register.tables.words.measures import NO_INPUT, measure_of_stands
from inventory.register.tables.words.units import Quantity

LEXICON = Lexicon(Names(Reference()), REGISTER, (), ())
RULES = {rule.__name__ for kind in KINDS for rule in (*kind.for_meanings, *kind.for_rivals)}


def meaning(text):
    return with_unknown_settled(LEXICON.heading(text), text) if text else Meaning()


def number(column="", row="", title="", beside=(), left="", **more):
    """A number under the heading `column`, in a table whose other columns are headed `beside`."""
    meanings = [meaning(text) for text in (column, row, *beside)]
    table = Surroundings(
        title=subject_of(LEXICON, title) or meaning(title),
        says=frozenset(name for one in meanings for name in one.by_name()),
        lands=frozenset(one.land for one in meanings if one.land),
        events=frozenset(one.event for one in meanings if one.event),
        quantities=frozenset(one.quantity for one in meanings if one.quantity),
        measures=frozenset(measure_of_disturbances(one) for one in meanings if one.event),
    )
    return Number(meaning(column), meaning(row), table, meaning(left), **more)


@pytest.fixture
def decides(request):
    """Asserts that the rule which the test is named after decides a number, and that it makes it `measure`."""

    def check(number, measure, kind=DISTURBANCES):
        decision = decided(number, kind, measure_of_stands if kind is STANDS else measure_of_disturbances)
        assert (decision.rule, decision.measure) == (request.node.name.removeprefix("test_"), measure)

    return check


def test_row_and_column_add_up(decides):
    decides(number("Площадь", "Вырубки"), "cutover_ha")


def test_row_and_column_disagree(decides):
    decides(number("Площадь", "Запас"), NO_INPUT, STANDS)


def test_column_is_the_volume_felled(decides):
    decides(number("Запас", "Площадь сплошных рубок"), "harvest_m3")


def test_column_names_the_unstocked_land(decides):
    decides(number("Вырубки", "Не покрытые лесом"), "cutover_ha")


def test_column_counts_the_rows(decides):
    decides(number(row="Гари", lacks_heading=True, counts_rows=True), NO_INPUT)


def test_column_has_no_heading(decides):
    decides(number(row="Гари", lacks_heading=True), None)


def test_title_names_the_measure(decides):
    decides(number("2020", title="Площадь гарей"), "burns_ha")


def test_title_names_the_quantity(decides):
    decides(number("Спелые", title="Запас спелых насаждений"), "stock_m3", STANDS)


def test_purposes_divide_all_land(decides):
    decides(number("Защитные леса", beside=["Гари", "Вырубки"]), NO_INPUT)


def test_title_names_the_event(decides):
    decides(number("Запас", title="Динамика прочих рубок"), "harvest_m3")


def test_area_follows_the_number_of_fires(decides):
    decides(number("Общая площадь", left="Число пожаров"), None)


def test_title_names_the_land(decides):
    decides(number("Площадь", title="Вырубки"), "cutover_ha")
    decides(number("Площадь", title="Площадь лесов, расположенных на землях лесного фонда"), "land_area_ha")


def test_volume_in_a_table_of_fellings(decides):
    decides(number("Запас", beside=["Площадь сплошных рубок"]), "harvest_m3")
    decides(number("Запас", title="Рубки ухода", beside=["Объем заготовки"]), None)


def test_total_of_volumes_felled(decides):
    kinds = ["Объем рубок ухода", "Объем рубок при вырубке погибших и поврежденных насаждений"]
    decides(number("Всего", beside=kinds), "harvest_m3")


def test_area_in_a_table_of_fires(decides):
    decides(number("Площадь", title="Лесные пожары", beside=["верховые"]), "all_fires_ha")


def test_a_stock_beside_kinds_of_land_is_not_the_harvest():
    stock = number("Запас", beside=["Площадь сплошных рубок", "Покрытые лесом"])
    assert decided(stock, DISTURBANCES, measure_of_disturbances).measure == NO_INPUT


@pytest.mark.parametrize(
    "title", ["Планируемые рубки", "Лесные культуры на землях лесного фонда", "Таблица 5"]
)
def test_a_title_of_something_else_names_no_measure(title):
    assert not subject_of(LEXICON, title)


def area_claim(heading, *beside):
    rivals = frozenset(wording_of_stands(meaning(text)) for text in (heading, *beside))
    return Claim(meaning(heading), "area_ha", wording_of_stands(meaning(heading)), rivals)


def test_unknown_words_may_change_the_measure():
    burns = meaning("Площадь гарей прошлых ревизий")
    claim = Claim(burns, "burns_ha", wording_in_list(burns))
    assert rival_rules.unknown_words_may_change_the_measure(claim) is Verdict.NOT_UNDERSTOOD


def test_unknown_words_lose_to_a_rival():
    rule = rival_rules.unknown_words_lose_to_a_rival
    assert rule(area_claim("Площадь приоритетная", "Площадь")) is Verdict.NOT_UNDERSTOOD
    assert rule(area_claim("Площадь приоритетная")) is None


def test_plainer_heading_wins():
    rule = rival_rules.plainer_heading_wins
    assert rule(area_claim("Общая площадь", "Покрытая лесом площадь")) is Verdict.NO_INPUT
    assert rule(area_claim("Покрытая лесом площадь", "Общая площадь")) is None


@pytest.mark.parametrize("rule", sorted(RULES))
def test_every_rule_has_its_words_and_its_test(rule):
    assert rule in catalogue("rules") and f"test_{rule}" in globals()


def test_the_names_of_attributes_are_those_of_a_meaning():
    assert set(get_args(Attribute)) == {field.name for field in fields(Meaning)}


def test_a_meaning_is_a_value():
    burns = Meaning(land=Land.BURNS, quantity=Quantity.AREA, area_unit="kha", unit_only=True)
    assert LEXICON.heading("Гари, тыс. га") == burns and len({burns, burns | Meaning(total=False)}) == 1
    assert not Meaning(role=None) and burns.only("land") == Meaning(land=Land.BURNS)
    with pytest.raises(AttributeError):
        burns.role = Role.OTHER
    labelled = Meaning.of_field("belt", "ST").as_total_of("species")
    assert labelled.by_name() == {"total:species": True, "belt": "ST"}
    assert Meaning.from_names(labelled.by_name()) == labelled


def test_a_general_word_does_not_hide_a_particular_one():
    assert combined(meaning("верховые"), meaning("пожары")).event == Event.CROWN_FIRE
