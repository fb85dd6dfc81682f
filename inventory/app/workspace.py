"""The working folder. What is remembered of it is worked out again as soon as a file changes."""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from inventory.app.background import Pending, Task
from inventory.app.scenario_text import ScenarioText
from inventory.commands.audit import Audit, audit_files
from inventory.commands.explain import Explainer
from inventory.errors import Problem, refusal
from inventory.folder import corrections
from inventory.folder.archive import restore
from inventory.messages import said
from inventory.reference import Reference
from inventory.register.files.finding import TABLE_SUFFIXES, is_lock_file
from inventory.register.files.own_files import MANIFEST, SUPERSEDED
from inventory.register.inputs.reader import Progress

SCENARIO, RESULTS = "scenario.yaml", "results"
# Where each command writes.
OUTPUTS = {"run": RESULTS, "audit": "audit", "compare": "compare", "diff": "recalculation", "etf": "etf"}
_MOST_PROBLEMS = 30


def _stamp(path: Path) -> tuple[object, ...]:
    try:
        status = path.stat()
    except OSError:
        return (path,)
    return path, status.st_mtime_ns, status.st_size


class Workspace:
    def __init__(self, folder: Path) -> None:
        self.folder, self.reference = folder.resolve(), Reference()
        self.scenario_path = self.folder / SCENARIO
        self.lock = threading.RLock()
        self.notices: list[str] = []
        self.task: Task | None = None
        self._audit: Pending[Audit] | None = None
        self._named_elsewhere: dict[Path, tuple[object, ...]] = {}
        self._results: dict[str, Pending[Explainer]] = {}

    def scenario_text(self) -> ScenarioText:
        return ScenarioText(self.scenario_path)

    @contextmanager
    def editing(self) -> Iterator[ScenarioText]:
        """The scenario is saved at the end, unless the block fails."""
        with self.lock:
            scenario = self.scenario_text()
            yield scenario
            scenario.save()

    def files(self) -> Iterator[Path]:
        """All but the hidden ones, those that were set aside, and the folders that commands wrote."""
        for folder, folders, names in os.walk(self.folder):
            if folder != str(self.folder) and any(name.endswith(MANIFEST) for name in names):
                folders.clear()
                continue
            folders[:] = sorted(own for own in folders if own != SUPERSEDED and not own.startswith("."))
            paths = (Path(folder, name) for name in sorted(names) if not name.startswith("."))
            yield from (own for own in paths if not is_lock_file(own))

    def tables(self) -> list[Path]:
        return [own for own in self.files() if own.suffix.lower() in TABLE_SUFFIXES]

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.folder).as_posix()

    def files_named(self, problems: list[Problem]) -> list[str]:
        """Those of its tables that some problems are about."""
        places = [own.place for own in problems[:_MOST_PROBLEMS]]
        return [
            name for name in map(self.name_of, self.tables()) if any(own.startswith(name) for own in places)
        ]

    def audit(self) -> Pending[Audit]:
        with self.lock:
            key = [_stamp(own) for own in self.files()]
            has_changed = any(_stamp(path) != stamp for path, stamp in self._named_elsewhere.items())
            if not self._audit or self._audit.key != key or has_changed:
                self._named_elsewhere = {}
                self._audit = Pending(key, self._audited)
            return self._audit

    def _audited(self, progress: Progress) -> Audit:
        audit = audit_files(self.scenario_path, None, None, {}, progress)
        elsewhere = [own for own in audit.job.input_files() if not own.resolve().is_relative_to(self.folder)]
        self._named_elsewhere = {own: _stamp(own) for path in elsewhere for own in (path, path.parent)}
        return audit

    def forget(self) -> None:
        with self.lock:
            self._audit = None

    def has_results(self) -> bool:
        return (self.folder / RESULTS / MANIFEST).is_file()

    def results(self, language: str) -> Pending[Explainer]:
        def opened(_: Progress) -> Explainer:
            explainer = Explainer(restore(self.folder / RESULTS), language)
            explainer.outcome.corrections = corrections.corrections(explainer.job)
            explainer.outcome.warnings()
            return explainer

        with self.lock:
            key = _stamp(self.folder / RESULTS / MANIFEST)
            if language not in self._results or self._results[language].key != key:
                self._results = {language: Pending(key, opened)}
            return self._results[language]

    def start(self, command: str, *arguments: str) -> None:
        with self.lock:
            if self.task and self.task.state == "running":
                raise refusal(
                    said(f"app.task_{self.task.name}"), said("app.still_running"), said("app.wait_or_cancel")
                )
            self.task = Task(command, list(arguments), self.folder)

    def cancel_task(self) -> None:
        if self.task:
            self.task.cancel()
