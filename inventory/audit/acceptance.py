"""Applies the acceptances of a scenario and its protocols."""

import math
from collections.abc import Iterator

from inventory.audit.findings import CHECKS, Finding
from inventory.errors import refusal, suggestion
from inventory.messages import message, said
from inventory.register.replies.edits import is_same_file
from inventory.scenario import Acceptance


def binding(finding: Finding, reason: str) -> Acceptance:
    """The acceptance that fits this finding and no other: not in another year, nor once one of its figures changes."""
    return Acceptance(
        check=finding.check,
        reason=reason,
        file=finding.file,
        location=finding.location,
        year=finding.year,
        region=finding.region or None,
        enterprise=finding.enterprise or None,
        stated=finding.stated,
        computed=finding.computed if finding.severity == "error" else None,
    )


def _is_bound(acceptance: Acceptance, finding: Finding) -> bool:
    """Whether it names the year, the place and the value, as far as the finding has them."""
    place = (
        acceptance.location
        if finding.cells
        else acceptance.enterprise or acceptance.region or acceptance.file
    )
    pairs = (acceptance.year, finding.year), (acceptance.stated, finding.stated)
    return place is not None and all(given is not None or own is None for given, own in pairs)


def _fits(acceptance: Acceptance, finding: Finding) -> bool:
    places = [(finding.check, finding.location), *finding.former_places]
    labels = ("year", "region", "enterprise")
    figures = [(getattr(acceptance, name), getattr(finding, name)) for name in ("stated", "computed")]
    return (
        not finding.is_unread
        and any(
            acceptance.check == check and acceptance.location in (None, location)
            for check, location in places
        )
        and (not acceptance.file or is_same_file(acceptance.file, finding.file))
        and all(getattr(acceptance, name) in (None, getattr(finding, name)) for name in labels)
        and all(
            given is None or (own is not None and math.isclose(given, own, rel_tol=1e-9))
            for given, own in figures
        )
    )


def accept(findings: list[Finding], acceptances: list[Acceptance]) -> Iterator[Finding]:
    """An accepted finding becomes a note with its reason. Yields warnings of acceptances that could not be applied."""
    errors = {own for own in findings if own.severity == "error"}
    for acceptance in acceptances:
        if acceptance.check not in CHECKS:
            raise refusal(
                "accept",
                said("refusals.no_check", check=acceptance.check),
                suggestion(acceptance.check, CHECKS),
            )
        fitting = [own for own in findings if _fits(acceptance, own)]
        several = [own for own in fitting if own in errors]
        several *= len(several) > 1
        for finding in (own for own in fitting if own not in several):
            is_loose = not _is_bound(acceptance, finding)
            if not (is_loose and finding.accepted):
                finding.severity, finding.accepted, finding.is_loosely_accepted = (
                    "note",
                    acceptance.reason,
                    is_loose,
                )
        about = {"check": f"check_{acceptance.check}", "reason": acceptance.reason}
        if several:
            places = [f"{own.file} {own.location}".strip() for own in several]
            text = message("findings.acceptance_ambiguous", count=len(several), places=places, **about)
        elif not fitting and not any(
            _fits(acceptance, own) for cause in findings for own in cause.consequences
        ):
            text = message("findings.acceptance_unused", **about)
        else:
            continue
        yield Finding("warning", "acceptance", acceptance.file or "", acceptance.location or "", text)
