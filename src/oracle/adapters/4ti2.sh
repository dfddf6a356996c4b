#!/bin/sh
# latcert fuzz kernel --solver 'sh 4ti2.sh' --line-mode --claim-format headed
zbasis=$(command -v 4ti2-zbasis || command -v zbasis)
folder=$(mktemp -d) || exit
trap 'rm -rf "$folder"' EXIT
project=$folder/problem

while read -r problem; do
  echo "$problem" > "$project.mat"
  rm -f "$project.lat"
  "$zbasis" --quiet --precision=arbitrary "$project" >&2 || exit
  tr '\n' ' ' < "$project.lat" || exit
  echo
done
