FROM python:3.11-slim AS build
WORKDIR /source
RUN python -m venv /opt/zadachnik
COPY requirements.txt ./
RUN /opt/zadachnik/bin/pip install --no-cache-dir --no-deps --requirement requirements.txt
COPY pyproject.toml hatch_build.py README.md LICENSE ./
COPY grader grader
COPY problems problems
COPY templates templates
RUN /opt/zadachnik/bin/pip install --no-cache-dir --no-deps .

FROM python:3.11-slim
# For names in scripts that the built-in fonts lack. Typst finds fonts through fontconfig's settings.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends fontconfig-config fonts-noto-cjk fonts-noto-core \
    && rm -rf /var/lib/apt/lists/*
RUN useradd --create-home --uid 10001 zadachnik && install -d -o zadachnik -g zadachnik -m 700 /data
COPY --from=build /opt/zadachnik /opt/zadachnik
ENV PATH=/opt/zadachnik/bin:$PATH PYTHONUNBUFFERED=1 ZADACHNIK_DATA=/data
USER zadachnik
WORKDIR /data
EXPOSE 8000
CMD ["gunicorn", "grader.wsgi", "--bind", "0.0.0.0:8000", "--threads", "4", "--no-control-socket"]
