#!/bin/sh
# A solver with a fault: determinants up to 2x2, in the shell's 64-bit arithmetic.
read -r rows _
read -r a b
[ "$rows" = 1 ] && echo "$a" && exit
read -r c d
[ "$rows" = 2 ] && echo $((a * d - b * c)) && exit
echo skip
