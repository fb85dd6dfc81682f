"""Ids that the calculations depend on. Their order is the order of every table."""

AGE_GROUPS = (
    "young_1",
    "young",
    "young_2",
    "middle_aged",
    "maturing",
    "mature",
    "mature_and_overmature",
    "overmature",
    "no_age",
)
NO_AGE = AGE_GROUPS[-1]
# In a table of litter or soil, it stands for an age group: land whose stand was felled or killed.
UNSTOCKED = "unstocked"
FULL_AGE_GROUPS = ("young_1", "young_2", "middle_aged", "maturing", "mature", "overmature")
YOUNGEST_AGE_GROUPS = ("young_1", "young")
MATURE_AGE_GROUPS = ("mature", "mature_and_overmature", "overmature")
MERGED_AGE_GROUPS = {"young": ("young_1", "young_2"), "mature_and_overmature": ("mature", "overmature")}
MERGED_INTO = {part: merged for merged, parts in MERGED_AGE_GROUPS.items() for part in parts}
BELTS = ("NT", "MT", "ST", "TF")
SECTORS = ("Eur", "Sib", "FE")
SITE_CLASSES = ("If", "Ie", "Id", "Ic", "Ib", "Ia", "I", "II", "III", "IV", "V", "Va", "Vb")
CATEGORIES = ("4.A.1", "4.A.2.a", "4.A.2.b", "4.A.2.c", "4.A.2.d", "4.A.2.e")
LAND_CLASSES = ("unmanaged", *CATEGORIES)
TRANSFER_ENDS = (*LAND_CLASSES, "outside")
# What forest may be cleared for, in the order of 4.B to 4.F. Converted land comes from them in the same order.
OTHER_LAND_USES = ("cropland", "grassland", "wetlands", "settlements", "other_land")
MAIN_SPECIES_GROUPS = ("conifers", "hard_broadleaves", "soft_broadleaves")
SPECIES_GROUPS = (*MAIN_SPECIES_GROUPS, "other_trees", "shrubs")
# The species that stands for a group where a table names no species.
REST_OF_GROUP = {group: f"other_{group.removeprefix('other_')}" for group in SPECIES_GROUPS}
FRACTIONS = ("stem", "branches", "foliage", "roots")
DEAD_WOOD_COMPONENTS = ("snags", "logs", "stumps", "dead_branches")
AREA_UNITS = {"ha": 1.0, "kha": 1e3, "mha": 1e6, "km2": 100.0}
STOCK_UNITS = {
    "m3": 1.0, "thousand_m3": 1e3, "million_m3": 1e6, "billion_m3": 1e9, "tens_m3": 10.0, "hundreds_m3": 100.0,
}  # fmt: skip
UNITS = AREA_UNITS | STOCK_UNITS
BUDGETS = ("stock_change", "flows", "gain_loss")
NO_DISTRICT = "No district"
COUNTRY = "country:"
DISTRICT = "district:"
WHOLE_COUNTRY, AS_DISTRICT = "Russian Federation", " Federal District"
