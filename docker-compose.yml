# Put POSTGRES_PASSWORD, SECRET and PUBLIC_URL in a file .env beside this one: see docs/operations.md.
# Then: docker compose up --build --detach --scale worker=2

name: clinic-blueprint

x-product: &product
  build: .
  init: true
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 45s
  env_file:
    - path: .env
      required: false
  depends_on:
    postgres:
      condition: service_healthy

x-database: &database
  DATABASE_URL: postgresql://clinic_blueprint@postgres:5432/clinic_blueprint
  PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}

x-health: &health
  interval: 10s
  timeout: 5s
  retries: 3
  start_period: 60s

services:
  postgres:
    image: postgres:18-bookworm
    user: postgres
    restart: unless-stopped
    shm_size: 256mb
    # The details and statements of errors can hold patient references.
    command: [postgres, --log_error_verbosity=terse, --log_min_error_statement=panic, --jit=off]
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql
      - ./docker/create-role.sql:/docker-entrypoint-initdb.d/create-role.sql:ro
    healthcheck:
      <<: *health
      test: [CMD, pg_isready, --host=127.0.0.1, --username=clinic_blueprint]

  server:
    <<: *product
    command: [serve, --host, 0.0.0.0, --port, "3000", --no-worker]
    environment:
      <<: *database
      SECRET: ${SECRET:?Set SECRET in .env}
      PUBLIC_URL: ${PUBLIC_URL:?Set PUBLIC_URL in .env}
    # For BACKUP_DIR=/backups, and for: docker compose exec server clinic-blueprint backup /backups/NAME
    volumes:
      - backups:/backups
    # On loopback, for the TLS proxy on this machine.
    ports: ["127.0.0.1:${PORT:-3000}:3000"]
    healthcheck:
      <<: *health
      test: [CMD, node, -e, "fetch('http://127.0.0.1:3000/readyz').then((r) => process.exit(r.ok ? 0 : 1))"]

  worker:
    <<: *product
    command: [worker, --health-port, "3001"]
    environment: *database
    healthcheck:
      <<: *health
      test: [CMD, node, -e, "fetch('http://127.0.0.1:3001').then((r) => process.exit(r.ok ? 0 : 1))"]

volumes:
  database:
  backups:
