"""What staff do with marks: marking by hand, overrides, second looks, corrections and copy flags."""
