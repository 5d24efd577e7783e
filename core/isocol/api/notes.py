"""How the public functions give what the command line prints as notes and warnings."""

import logging
import warnings
from dataclasses import dataclass, field

from isocol.errors import IsocolWarning

LOG = logging.getLogger("isocol")


@dataclass
class Notes:
    """`routine` notes say how the work was done. `cautions` say that the numbers may not be what the caller expects."""

    routine: list[str] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)

    def give(self) -> None:
        """To be called by the public function itself, so that a warning points at its caller's line."""
        for text in dict.fromkeys(self.routine):
            LOG.info("%s", text)
        for text in dict.fromkeys(self.cautions):
            warnings.warn(text, IsocolWarning, stacklevel=3)
