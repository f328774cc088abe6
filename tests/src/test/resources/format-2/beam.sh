#!/bin/sh
# A cantilever: mass, stiffness and excess stress. A slender one buckles. Each call is noted in
# "calls", and the one whose number is in "hang" never ends.
while read -r design; do
  echo "$design" >>calls
  if [ -f hang ] && [ "$(wc -l <calls)" -eq "$(cat hang)" ]; then exec sleep 600; fi
  echo "$design" | LC_ALL=C awk '{
    if ($2 > 3 * $1) print "nan nan nan"
    else printf "%.6f %.6f %.6f\n", $1 * $2 + $3, $1 * $2 * $2 * $2 * (1 + $3 / 10) / 12, 60 / ($1 * $2 * $2) - 2
  }'
done
