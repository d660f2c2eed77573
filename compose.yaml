# cgloss on PostgreSQL: DATABASE_PASSWORD=… PUBLIC_URL=https://… docker compose up
services:
  cgloss:
    build: .
    restart: unless-stopped
    depends_on:
      database:
        condition: service_healthy
    environment:
      CGLOSS_PUBLICURL: ${PUBLIC_URL:-}
      CGLOSS_WORKERS_COUNT: "3"
      SPRING_DATASOURCE_URL: jdbc:postgresql://database/cgloss
      SPRING_DATASOURCE_USERNAME: cgloss
      SPRING_DATASOURCE_PASSWORD: ${DATABASE_PASSWORD:?choose a password for the database}
    ports:
      - "8080:8080"
    mem_limit: 2g
    stop_grace_period: 40s

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_DB: cgloss
      POSTGRES_USER: cgloss
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?choose a password for the database}
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "cgloss"]
      interval: 5s
      retries: 20
    volumes:
      - links:/var/lib/postgresql/data

volumes:
  links:
