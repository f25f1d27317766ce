# Copy .env.example to .env and fill it in, then: docker compose up --build --detach
# See docs/deployment.md.
name: zadachnik

x-app: &app
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 40s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  environment:
    ZADACHNIK_DATA: /data
    ZADACHNIK_SECRET_KEY: ${ZADACHNIK_SECRET_KEY:?set it in .env}
    ZADACHNIK_BASE_URL: ${ZADACHNIK_BASE_URL:?set it in .env}
    ZADACHNIK_HOSTS: ${ZADACHNIK_HOSTS:-}
    ZADACHNIK_PROXIES: ${ZADACHNIK_PROXIES:-1}
    DATABASE_URL: postgresql://zadachnik@postgres:5432/zadachnik
    # Apart from the address, where its signs would need percent-encoding.
    PGPASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    REDIS_URL: redis://redis:6379/0
  depends_on:
    prepare: {condition: service_completed_successfully}
    redis: {condition: service_healthy}

x-timing: &timing
  interval: 30s
  timeout: 20s
  start_period: 60s

x-worker-health: &worker-health
  <<: *timing
  test: [CMD-SHELL, 'find "$$ZADACHNIK_DATA/worker-heartbeat" -mmin -1 | grep -q .']

services:
  # Migrates and loads the library, once, before anything else starts.
  prepare:
    <<: *app
    command: zadachnik prepare
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}

  web:
    <<: *app
    command: >-
      gunicorn grader.wsgi --bind 0.0.0.0:8000 --workers ${WEB_PROCESSES:-2} --threads 4
      --timeout 60 --no-control-socket
    ports: ["${WEB_LISTEN:-127.0.0.1:8000}:8000"]
    volumes: ["data:/data"]
    healthcheck:
      <<: *timing
      test:
        - CMD
        - python
        - -c
        - import urllib.request as r; r.build_opener(r.ProxyHandler({})).open('http://127.0.0.1:8000/healthz')

  worker:
    <<: *app
    command: >-
      celery -A grader.celery worker -Q grading --concurrency ${GRADING_PROCESSES:-2}
      --include grader.jobs.heartbeat --without-gossip --without-mingle
    healthcheck: *worker-health

  bulk-worker:
    <<: *app
    command: >-
      celery -A grader.celery worker -Q bulk --concurrency ${BULK_PROCESSES:-1}
      --include grader.jobs.heartbeat --without-gossip --without-mingle
    healthcheck: *worker-health

  scheduler:
    <<: *app
    command: zadachnik sweep
    healthcheck:
      <<: *timing
      test: [CMD, zadachnik, sweep, --check]

  postgres:
    image: postgres:17
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: zadachnik
      POSTGRES_DB: zadachnik
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP: while the image makes a new database, a temporary server answers on the socket.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, zadachnik]
      interval: 5s
      start_period: 60s

  # It keeps nothing on disk: the sweeper sends again whatever a restart loses.
  redis:
    image: redis:7
    command: [redis-server, --save, "", --appendonly, "no"]
    restart: unless-stopped
    healthcheck:
      test: [CMD, redis-cli, -p, "6379", ping]
      interval: 5s

volumes:
  data:
  postgres:
