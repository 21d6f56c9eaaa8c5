-- A digest of the engine that computed a run. Version 0.1.0 recorded none.
alter table run add column engine_build varchar(64);
