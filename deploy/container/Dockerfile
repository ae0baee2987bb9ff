# From the repository's root: docker build -f deploy/container/Dockerfile -t dutypoint:0.1.0 .
FROM python:3.11-slim-bookworm AS build
WORKDIR /source
COPY pyproject.toml constraints.txt README.md ./
COPY monitor monitor
COPY rules rules
COPY dashboards dashboards
RUN python -m venv /opt/dutypoint \
    && /opt/dutypoint/bin/pip install --no-cache-dir --constraint constraints.txt .

FROM python:3.11-slim-bookworm
RUN groupadd --gid 10001 dutypoint \
    && useradd --uid 10001 --gid 10001 --no-log-init --no-create-home --home-dir /tmp dutypoint \
    && install -d -o 10001 -g 10001 -m 0700 /data
COPY --from=build /opt/dutypoint /opt/dutypoint
ENV PATH=/opt/dutypoint/bin:$PATH PYTHONUNBUFFERED=1
USER 10001:10001
# So the default data folder, for every command, is /data/dutypoint-data.
WORKDIR /data
VOLUME /data
EXPOSE 8050
HEALTHCHECK --start-period=2m \
    CMD ["python", "-c", "import http.client as h; c = h.HTTPConnection('127.0.0.1', 8050, timeout=10); c.request('GET', '/healthz'); assert c.getresponse().status == 200"]
ENTRYPOINT ["dutypoint"]
CMD ["run", "/config/plant.yaml", "--host", "0.0.0.0"]
