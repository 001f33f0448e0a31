"""Changes that reach a whole class: corrected exercises, regrades and voids."""
