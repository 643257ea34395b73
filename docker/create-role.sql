-- Postgres's image runs this once, on an empty volume. The product gets a role that is no superuser.
\getenv password POSTGRES_PASSWORD
CREATE ROLE clinic_blueprint LOGIN PASSWORD :'password';
CREATE DATABASE clinic_blueprint OWNER clinic_blueprint;
-- The superuser can now connect only from inside the container.
ALTER ROLE postgres PASSWORD NULL;
