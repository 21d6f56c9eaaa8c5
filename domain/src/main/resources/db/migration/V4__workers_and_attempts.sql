-- The processes that take cases from a shared database. Each renews its row every few seconds.
create table worker (
    id varchar(40) primary key,
    seen_at timestamp with time zone not null
);

-- A worker's try at one part of a run, under suspicion. A row that stays is that of a worker that did not survive.
create table attempt (
    run_id bigint not null references run on delete cascade,
    part integer not null,
    worker_id varchar(40) not null,
    primary key (run_id, part, worker_id)
);
