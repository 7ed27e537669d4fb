# A throwaway PostgreSQL on loopback, in $scratch. Sets TEST_DATABASE_URL.

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }
# PostgreSQL refuses to run as root.
as_owner() { (cd / && if [ "$(id -u)" = 0 ]; then runuser -u postgres -- "$@"; else "$@"; fi); }
postgres_programs() { printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1; }

start_postgres() {
  if [ ! -x "$(postgres_programs)/initdb" ]; then
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq postgresql
  fi
  local data=$scratch/postgres port
  port=$(node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { console.log(String(s.address().port)); s.close(); })')
  mkdir "$data"
  if [ "$(id -u)" = 0 ]; then chown postgres "$data"; fi
  as_owner "$(postgres_programs)/initdb" -D "$data" -U matchday -A trust -E UTF8 --locale C >/dev/null
  as_owner "$(postgres_programs)/pg_ctl" -D "$data" -l "$data/log" -w -o "-h 127.0.0.1 -p $port -k $data" start
  export TEST_DATABASE_URL=postgres://matchday@127.0.0.1:$port/postgres
}

stop_postgres() {
  if [ -f "$scratch/postgres/postmaster.pid" ]; then
    as_owner "$(postgres_programs)/pg_ctl" -D "$scratch/postgres" -m immediate stop
  fi
}
