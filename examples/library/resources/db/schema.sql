create table books (
  id integer primary key,
  title text not null,
  author text not null,
  year integer not null,
  copies integer not null check (copies > 0)
);

create table covers (
  book_id integer primary key references books,
  type text not null,
  digest text not null,
  content blob not null
);

create table members (
  id integer primary key,
  card text not null unique,
  role text not null
);

create table loans (
  id integer primary key,
  book_id integer not null references books,
  member_id integer not null references members,
  due_on text not null,
  returned_on text
);

create index open_loans on loans (book_id) where returned_on is null;
