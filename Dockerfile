FROM python:3.11-slim AS build
RUN python -m venv /opt/nachweis
WORKDIR /source
COPY . .
RUN /opt/nachweis/bin/pip install --no-cache-dir --constraint constraints.txt .

FROM python:3.11-slim
COPY --from=build /opt/nachweis /opt/nachweis
# A new volume takes over the owner of the folder that it is mounted on.
RUN useradd --no-log-init --uid 10001 --create-home nachweis \
    && install --directory --owner nachweis --group nachweis --mode 700 /data
ENV PATH=/opt/nachweis/bin:$PATH \
    NACHWEIS_DATA_DIR=/data \
    PYTHONUNBUFFERED=1
USER 10001
WORKDIR /data
VOLUME /data
EXPOSE 8000
CMD ["nachweis", "serve", "--host", "0.0.0.0", "--port", "8000"]
