<?xml version="1.0" encoding="utf-8"?>
<container xmlns="http://symfony.com/schema/dic/services">
  <parameters>
    <parameter key="kernel.project_dir">/srv/app</parameter>
    <parameter key="kernel.environment">dev</parameter>
    <parameter key="kernel.bundles" type="collection">
      <parameter key="KitBundle">Acme\KitBundle</parameter>
    </parameter>
  </parameters>
  <services>
    <service id="App\Reporter" class="App\Reporter" autowire="true" autoconfigure="true">
      <tag name="kernel.event_subscriber"/>
    </service>
    <service id="event_dispatcher" class="Acme\Step" public="true">
      <call method="addListener">
        <argument>kit.run</argument>
        <argument type="collection">
          <argument type="service_closure" id="App\Reporter"/>
          <argument>run</argument>
        </argument>
        <argument>10</argument>
      </call>
    </service>
    <service id="kit.logged" class="Acme\Step">
      <tag name="container.decorator" id="kit.runner" inner="kit.logged.inner"/>
      <argument type="service" id="kit.logged.inner"/>
    </service>
    <service id="kit.logged.inner" class="Acme\Step">
      <argument type="tagged_iterator" tag="kit.step"/>
      <argument>/srv/app/var</argument>
      <factory class="Acme\Step" method="create"/>
    </service>
    <service id="kit.runner" alias="kit.logged" public="true"/>
  </services>
</container>
