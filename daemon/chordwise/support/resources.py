"""Where the weights, the plugin and the service templates are, in a wheel or in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
_ROOT = _PACKAGE / "_bundled" if (_PACKAGE / "_bundled").is_dir() else _PACKAGE.parents[1]

MODELS = _ROOT / "models"
PLUGIN = _ROOT / "musescore_plugin"
PACKAGING = _ROOT / "packaging"
