"""`/healthz`, and the staff's page of waiting and failed jobs."""
