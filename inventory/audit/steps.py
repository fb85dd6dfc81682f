"""A step of a region's stock that mistakes in its forms make is their consequence, and no change of source."""

from collections import defaultdict

from inventory.audit.findings import Finding

# Mistakes that are worth less than this share of a step leave most of it to be explained.
_LEAST_SHARE_OF_STEP = 0.5


def causes_of_steps(of_series: list[Finding], mistakes: list[Finding]) -> dict[Finding, Finding]:
    """Each step that the errors of its region in its two years can account for, with the largest of them."""
    errors_of: dict[tuple[str, int | None], list[Finding]] = defaultdict(list)
    for finding in mistakes:
        if finding.severity == "error" and finding.effect_t_c:
            errors_of[finding.region, finding.year].append(finding)

    cause_of = {}
    for step in of_series:
        if step.check != "step":
            continue
        opening_year = step.text.values["first"]
        errors = errors_of[step.region, opening_year] + errors_of[step.region, step.year]
        if errors and sum(map(_size_t_c, errors)) >= _LEAST_SHARE_OF_STEP * _size_t_c(step):
            cause_of[step] = max(errors, key=_size_t_c)
    return cause_of


def _size_t_c(finding: Finding) -> float:
    return abs(finding.effect_t_c or 0)
