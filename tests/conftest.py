import matplotlib
from hypothesis import HealthCheck, settings

matplotlib.use("Agg")

# No deadline, because the first call into the section kernel may compile it.
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
