import { writeFileSync } from 'node:fs';
import { className, createRandom } from './generate-app.mjs';

/** A debug dump of at least `bytes`, with services of about the size that a real shop's have. Gives their number. */
export function generateDump(path, bytes) {
  const random = createRandom();
  const parts = [
    `<?xml version="1.0" encoding="utf-8"?>
<container xmlns="http://symfony.com/schema/dic/services" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://symfony.com/schema/dic/services https://symfony.com/schema/dic/services/services-1.0.xsd">
  <parameters>
    <parameter key="kernel.project_dir">/srv/app</parameter>
    <parameter key="kernel.environment">dev</parameter>
    <parameter key="kernel.debug">true</parameter>
    <parameter key="kernel.container_class">App_KernelDevDebugContainer</parameter>
  </parameters>
  <services>
    <service id="service_container" class="Symfony\\Component\\DependencyInjection\\ContainerInterface" public="true" synthetic="true"/>
`,
  ];
  let count = 0;
  for (let size = 0; size < bytes; count++) {
    const other = () => (count === 0 ? 'service_container' : className(random(count)));
    parts.push(count % 50 === 49 ? decorated(count, other) : service(className(count), count, other));
    size += parts.at(-1).length;
  }
  writeFileSync(path, `${parts.join('')}  </services>\n</container>\n`);
  return count;
}

function service(id, index, other, extra = '') {
  return `    <service id="${id}" class="${className(index)}" autowire="true" autoconfigure="true">
      <tag name="kernel.event_listener" event="order.step_${index % 40}" method="onStep" priority="${index % 7}"/>${extra}
      <argument type="service" id="${other()}"/>
      <argument type="service" id="${other()}"/>
      <argument type="service" id="${other()}"/>
      <argument type="collection">
        <argument key="folder">/srv/app/var/data/${index}</argument>
        <argument key="retries">3</argument>
      </argument>
      <call method="setNext">
        <argument type="service" id="${other()}"/>
      </call>
    </service>
`;
}

function decorated(index, other) {
  const [id, decorator] = [className(index), `app.decorator_${index}`];
  const wiring = `
      <tag name="container.decorator" id="${id}" inner="${decorator}.inner"/>
      <argument type="service" id="${decorator}.inner"/>`;
  const alias = `    <service id="${id}" alias="${decorator}"/>\n`;
  return service(decorator, index, other, wiring) + service(`${decorator}.inner`, index, other) + alias;
}
