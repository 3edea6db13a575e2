<?xml version="1.0" encoding="UTF-8" ?>
<container xmlns="http://symfony.com/schema/dic/services"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://symfony.com/schema/dic/services https://symfony.com/schema/dic/services/services-1.0.xsd">

    <services>
        <service id="payment.http_gateway" class="App\Payment\HttpGateway" abstract="true">
            <argument type="service" id="payment.client"/>
            <argument type="abstract">the provider's key</argument>
        </service>

        <service id="payment.card" parent="payment.http_gateway">
            <argument index="1">%env(CARD_KEY)%</argument>
            <tag name="app.payment_gateway" alias="card"/>
        </service>

        <service id="payment.wallet" parent="payment.http_gateway">
            <argument index="1">%env(WALLET_KEY)%</argument>
            <tag name="app.payment_gateway" alias="wallet"/>
        </service>

        <service id="payment.invoice" class="App\Payment\InvoiceGateway">
            <argument type="service" id="database"/>
            <argument type="expression">service('features').isOn('instalments')</argument>
            <tag name="app.payment_gateway" alias="invoice"/>
        </service>

        <service id="payment.client" class="App\Infrastructure\HttpClient">
            <property name="timeout">5</property>
            <call method="withBaseUrl" returns-clone="true">
                <argument>https://pay.%shop.domain%</argument>
            </call>
        </service>

        <service id="fraud_check" class="App\Payment\RemoteFraudCheck">
            <argument type="service">
                <service class="App\Infrastructure\HttpClient"/>
            </argument>
        </service>

        <service id="App\Payment\FraudCheck" alias="fraud_check"/>
    </services>
</container>
