"""How tidy labelled pages are, measured in the SVG that MuseScore makes of them."""
