# Debian's Chromium, for the tests of the league's page. Needs `as_root` from postgres.sh.

install_browser() {
  if ! command -v chromium >/dev/null; then
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium
  fi
}
