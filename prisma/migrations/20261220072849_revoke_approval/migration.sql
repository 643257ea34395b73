-- A submitted version changes only by its decision. An approval can be revoked until it starts.
CREATE OR REPLACE FUNCTION freeze_blueprint() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  decision CONSTANT text[] := ARRAY['status', 'decidedById', 'decidedAt', 'effectiveFrom', 'rejectionReason'];
  westernmost_date CONSTANT date := ((now() AT TIME ZONE 'UTC') - interval '12 hours')::date;
BEGIN
  IF TG_OP = 'UPDATE' AND to_jsonb(NEW) - decision = to_jsonb(OLD) - decision AND (
    (OLD."status" = 'SUBMITTED' AND NEW."status" <> 'DRAFT')
    OR (OLD."status" = 'APPROVED' AND NEW."status" = 'WITHDRAWN' AND OLD."effectiveFrom" > westernmost_date)
  ) THEN
    RETURN NEW;
  END IF;
  RAISE EXCEPTION 'a submitted blueprint never changes';
END $$;
