# Nachweis behind a TLS proxy. Put NACHWEIS_URL and POSTGRES_PASSWORD into .env; docs/deployment.md has the rest.
name: nachweis

x-environment: &environment
  NACHWEIS_URL: ${NACHWEIS_URL:?Set NACHWEIS_URL in .env to the https address that people use}
  DATABASE_URL: postgres://nachweis:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@postgres:5432/nachweis
  REDIS_URL: redis://redis:6379/0
  NACHWEIS_DATA_DIR: /data
  NACHWEIS_LOG_LEVEL: ${NACHWEIS_LOG_LEVEL:-INFO}

x-logging: &logging
  driver: json-file
  options: {max-size: 20m, max-file: "10"}

x-nachweis: &nachweis
  build: .
  # Every other setting of docs/running.md goes into .env too. The secret key is generated into the volume.
  env_file: .env
  environment: *environment
  volumes: ["data:/data"]
  init: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped
  stop_grace_period: 30s
  logging: *logging
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}

x-celery: &celery
  <<: *nachweis
  environment:
    <<: *environment
    NACHWEIS_ALIVE_FILE: /tmp/alive
  healthcheck:
    test: [CMD, sh, -c, "find /tmp/alive -mmin -1 | grep -q ."]
    interval: 15s
    start_period: 60s

services:
  migrate:
    <<: *nachweis
    command: [nachweis, migrate, --no-input]
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}

  web:
    <<: *nachweis
    command: [nachweis, serve, --no-migrate, --host, 0.0.0.0, --port, "8000", --workers, "${WEB_PROCESSES:-2}"]
    ports: ["127.0.0.1:${WEB_PORT:-8000}:8000"]
    ulimits: {nofile: 16384}
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as r; r.build_opener(r.ProxyHandler({})).open('http://127.0.0.1:8000/health/ready/', timeout=20)"]
      interval: 15s
      start_period: 60s

  worker:
    <<: *celery
    command: [celery, -A, nachweis.celery, worker, --concurrency, "${WORKER_PROCESSES:-2}", --without-mingle, --without-gossip]

  # Sends the periodic tasks, the sweep among them. Run exactly one.
  scheduler:
    <<: *celery
    command: [celery, -A, nachweis.celery, beat, --scheduler, "celery.beat:Scheduler"]

  postgres:
    image: postgres:15
    environment:
      POSTGRES_USER: nachweis
      POSTGRES_DB: nachweis
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    shm_size: 256m
    restart: unless-stopped
    logging: *logging
    healthcheck:
      # Over TCP, since the image's first start answers on the socket before it is ready.
      test: [CMD, pg_isready, --host, 127.0.0.1, --port, "5432", --username, nachweis]
      interval: 5s
      start_period: 60s

  # It carries only ids, which the sweep sends again, so it keeps nothing on disk.
  redis:
    image: redis:7
    command: [redis-server, --port, "6379", --save, "", --appendonly, "no"]
    restart: unless-stopped
    logging: *logging
    healthcheck:
      test: [CMD, redis-cli, -h, 127.0.0.1, -p, "6379", ping]
      interval: 5s

volumes:
  data:
  postgres:
