"""The errors that Isocol raises. Each says what is wrong, where, and what would be right."""

from collections.abc import Callable, Sequence


class IsocolError(Exception):
    """Input that cannot give a true result."""


class IsocolWarning(UserWarning):
    """The result is computed, but may not be what the caller expects."""


class Question(IsocolError):
    """The input has several plausible readings, or lacks a fact that only the user knows.

    `option` names the setting that settles it, as the command line spells it without the dashes.
    """

    def __init__(self, message: str, option: str, choices: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.option = option
        self.choices = tuple(choices)


class Cancelled(BaseException):
    """Raised by a progress callback to stop the work. Like KeyboardInterrupt, it passes error handlers."""


Progress = Callable[[float], None]
"""Called with the share of the work that is done; may raise `Cancelled`."""


def part_of(progress: Progress, done: int, total: int) -> Progress:
    """The progress callback for the next of `total` equal steps."""
    return lambda share: progress((done + share) / total)


def unwatched(_share: float) -> None:
    """The progress callback of work that nobody watches."""
