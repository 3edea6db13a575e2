<?php

return [Acme\KitBundle::class => ['all' => true]];
