# Without its spaces, this field of a number would be read as a decimal fraction.
echo 'pub x = 1 . 2;' > odd.ms
moss fmt odd.ms
