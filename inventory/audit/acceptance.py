"""Applies the acceptances of a scenario and its protocols."""

import math
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from inventory.audit.findings import CHECKS, Finding
from inventory.audit.lookup import Lookup
from inventory.errors import refusal, suggestion
from inventory.messages import message, said
from inventory.register.replies.edits import base_name, is_same_file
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


def _places_of(finding: Finding) -> list[tuple[str, str]]:
    """Each check and location under which it can be accepted."""
    return [(finding.check, finding.location), *finding.former_places]


def _fits(acceptance: Acceptance, finding: Finding) -> bool:
    labels = ("year", "region", "enterprise")
    figures = [(getattr(acceptance, name), getattr(finding, name)) for name in ("stated", "computed")]
    return (
        not finding.is_unread
        and any(
            acceptance.check == check and acceptance.location in (None, location)
            for check, location in _places_of(finding)
        )
        and (not acceptance.file or is_same_file(acceptance.file, finding.file))
        and all(getattr(acceptance, name) in (None, getattr(finding, name)) for name in labels)
        and all(
            given is None or (own is not None and math.isclose(given, own, rel_tol=1e-9))
            for given, own in figures
        )
    )


class _Labels(NamedTuple):
    """What an acceptance and a finding must have exactly alike. None is what the acceptance leaves open."""

    check: str
    location: str | None
    base_name: str | None
    year: int | None
    region: str | None
    enterprise: str | None


class _Candidates:
    """Findings, filed anew for each choice of labels that some acceptance gives."""

    def __init__(self, findings: list[Finding]) -> None:
        self._findings = findings
        self._filed_by = cache(self._file_by)

    def fitting(self, acceptance: Acceptance) -> list[Finding]:
        name = base_name(acceptance.file) if acceptance.file else None
        labels = _Labels(
            acceptance.check,
            acceptance.location,
            name,
            acceptance.year,
            acceptance.region,
            acceptance.enterprise,
        )
        given = {field: label for field, label in labels._asdict().items() if label is not None}
        near = self._filed_by(tuple(given)).under([tuple(given.values())])
        return [finding for finding in near if _fits(acceptance, finding)]

    def _file_by(self, fields: tuple[str, ...]) -> Lookup[Finding]:
        lookup = Lookup[Finding]()
        for finding in self._findings:
            name = base_name(finding.file)
            keys = []
            for check, location in _places_of(finding):
                labels = _Labels(check, location, name, finding.year, finding.region, finding.enterprise)
                keys.append(tuple(getattr(labels, field) for field in fields))
            lookup.add(finding, keys)
        return lookup


def accept(findings: list[Finding], acceptances: list[Acceptance]) -> Iterator[Finding]:
    """An accepted finding becomes a note with its reason. Yields warnings of acceptances that could not be applied."""
    errors = {finding for finding in findings if finding.severity == "error"}
    causes = _Candidates(findings)
    consequences = _Candidates([consequence for cause in findings for consequence in cause.consequences])
    for acceptance in acceptances:
        if acceptance.check not in CHECKS:
            raise refusal(
                "accept",
                said("refusals.no_check", check=acceptance.check),
                suggestion(acceptance.check, CHECKS),
            )
        fitting = causes.fitting(acceptance)
        fitting_errors = [finding for finding in fitting if finding in errors]
        is_ambiguous = len(fitting_errors) > 1
        for finding in fitting:
            if not (is_ambiguous and finding in errors):
                _apply(acceptance, finding)
        about = {"check": f"check_{acceptance.check}", "reason": acceptance.reason}
        if is_ambiguous:
            places = [f"{error.file} {error.location}".strip() for error in fitting_errors]
            text = message("findings.acceptance_ambiguous", count=len(places), places=places, **about)
        elif not fitting and not consequences.fitting(acceptance):
            text = message("findings.acceptance_unused", **about)
        else:
            continue
        yield Finding("warning", "acceptance", acceptance.file or "", acceptance.location or "", text)


def _apply(acceptance: Acceptance, finding: Finding) -> None:
    """A loose acceptance does not replace an earlier one."""
    is_loose = not _is_bound(acceptance, finding)
    if is_loose and finding.accepted:
        return
    finding.severity = "note"
    finding.accepted = acceptance.reason
    finding.is_loosely_accepted = is_loose
