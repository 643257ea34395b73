FROM node:24-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp

FROM node:24-bookworm-slim
WORKDIR /opt/clinic-blueprint
COPY --from=build /tmp/clinic-blueprint-*.tgz /tmp/clinic-blueprint.tgz
# The optional packages are Node and the embedded Postgres, and this image needs neither.
RUN npm install --omit=optional --no-audit --no-fund /tmp/clinic-blueprint.tgz && npm cache clean --force
ENV NODE_ENV=production PATH=/opt/clinic-blueprint/node_modules/.bin:$PATH
# A new volume takes its owner from this folder.
RUN install --directory --owner=node --group=node --mode=700 /backups
USER node
EXPOSE 3000
ENTRYPOINT ["clinic-blueprint"]
CMD ["serve", "--host", "0.0.0.0"]
