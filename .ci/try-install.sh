#!/usr/bin/env bash
# Installs Matchday outside the checkout, as a tarball and from git (the last commit), and uses it. $1 is a scratch folder.
set -euo pipefail
checkout=$PWD
unset DISCORD_TOKEN DATABASE_URL
export LC_ALL=C.UTF-8

try() {
  echo "Installing from $2"
  mkdir "$1" && cd "$1"
  echo '{ "private": true }' >package.json
  npm install "$2"
  local matchday=node_modules/.bin/matchday

  printf '/league create name:Cup teams:Ann, Bo, Cy days:tue\njump\n' | $matchday sandbox >chat.txt
  grep 'Round 1 of 3' chat.txt
  echo '{ "teams": ["A", "B", "C", "D"], "rules": [{ "kind": "must-host", "team": "A", "rounds": [1, 2] }] }' >league.json
  $matchday plan league.json --format json | grep '"status":"optimal"'
  $matchday plan --teams 'Köln, Динамо, 🦊' --format png >grid.png
  head -c 4 grid.png | grep -a PNG
}

tarball=$1/$(npm pack --silent --pack-destination "$1" | tail -n 1)
(try "$1/from-tarball" "$tarball")
(try "$1/from-git" "git+file://$checkout")

echo "Starting in a fresh clone"
git clone --quiet "$checkout" "$1/clone"
cd "$1/clone"
echo /help | npm start >chat.txt
grep 'When do I play' chat.txt
