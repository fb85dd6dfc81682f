"""The years that a submission reports."""

from collections.abc import Iterator

from inventory.errors import refusal
from inventory.messages import Note, message, said, year_ranges
from inventory.scenario import Submission

# Trends start here, unless the submission has a first year of its own.
BASE_YEAR = 1990


class Period:
    """`years` are those of the series that are reported: all of them, unless `submission` has a first or a last."""

    def __init__(self, submission: Submission, years_of_series: list[int]) -> None:
        self.submission = submission
        self.first_year = submission.first_year or years_of_series[0]
        self.last_year = submission.last_year or years_of_series[-1]
        self.years = [year for year in years_of_series if self.first_year <= year <= self.last_year]
        if not self.years:
            cause = said("refusals.period_has_no_data", years=year_ranges(years_of_series))
            setting = (
                "submission.first_year" if self.first_year > years_of_series[-1] else "submission.last_year"
            )
            raise refusal(setting, cause, said("refusals.move_the_period"))

    @property
    def first_year_of_tables(self) -> int:
        """That of the first column of Table10."""
        return self.submission.first_year or min(BASE_YEAR, self.years[0])

    def first_year_of_trend(self, last_year: int) -> int:
        """A trend that ends in `last_year` starts no earlier than this."""
        has_base_year = (
            self.submission.first_year is None and BASE_YEAR in self.years and last_year > BASE_YEAR
        )
        return BASE_YEAR if has_base_year else self.years[0]

    def refuse_submission_before_data(self) -> None:
        if self.submission.year and self.submission.year < self.years[0]:
            cause = said(
                "refusals.submitted_before_data", year=self.submission.year, years=year_ranges(self.years)
            )
            raise refusal("submission.year", cause, said("refusals.give_the_year_of_submitting"))

    def notes(self) -> Iterator[Note]:
        submission = self.submission
        if submission.first_year or submission.last_year:
            yield Note("data", message("notes.period", years=year_ranges(self.years)))
            if lacking := set(range(self.first_year, self.last_year + 1)) - set(self.years):
                yield Note(
                    "data", message("notes.period_lacks_years", years=year_ranges(lacking)), is_warning=True
                )
        if submission.year and submission.year < self.years[-1]:
            text = message("notes.years_after_submission", year=submission.year, last=self.years[-1])
            yield Note("data", text, is_warning=True)
