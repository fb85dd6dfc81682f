"""The figures that a list gives for the forests of other owners, which the register does not hold."""

from inventory.register.inputs.by_territory.listed_figures import ListedFigure
from inventory.register.tables.layout.owners import OtherOwner


def without_other_owners(figures: list[ListedFigure], as_control: bool) -> list[ListedFigure]:
    """The figures of one measure, less those that say nothing of the register's land.

    Of control totals, those are the other owners' and the region's totals that include them. Of disturbances, only
    the other owners' zeros are: any more is a part of the region, as an enterprise's figure is.
    """
    of_others = [figure for figure in figures if isinstance(figure.key.enterprise, OtherOwner)]
    if not of_others:
        return figures
    left_out = {figure.key for figure in of_others if as_control or not figure.number.value}
    if as_control:
        left_out |= {figure.key._replace(enterprise="") for figure in of_others if figure.number.value}
    return [figure for figure in figures if figure.key not in left_out]
