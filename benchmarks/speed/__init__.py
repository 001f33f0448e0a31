"""The rows of benchmarks/run."""
