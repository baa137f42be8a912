insert into books (title, author, year, copies) values
  ('Pride and Prejudice', 'Jane Austen', 1813, 3),
  ('Emma', 'Jane Austen', 1815, 2),
  ('Persuasion', 'Jane Austen', 1817, 1),
  ('Frankenstein', 'Mary Shelley', 1818, 2),
  ('Jane Eyre', 'Charlotte Brontë', 1847, 2),
  ('Wuthering Heights', 'Emily Brontë', 1847, 1),
  ('Moby-Dick', 'Herman Melville', 1851, 2),
  ('Bleak House', 'Charles Dickens', 1853, 1),
  ('Great Expectations', 'Charles Dickens', 1861, 2),
  ('A Christmas Carol', 'Charles Dickens', 1843, 3),
  ('Middlemarch', 'George Eliot', 1872, 1),
  ('Alice’s Adventures in Wonderland', 'Lewis Carroll', 1865, 3),
  ('Treasure Island', 'Robert Louis Stevenson', 1883, 2),
  ('Dracula', 'Bram Stoker', 1897, 1),
  ('The Time Machine', 'H. G. Wells', 1895, 2),
  ('The Picture of Dorian Gray', 'Oscar Wilde', 1890, 1),
  ('Little Women', 'Louisa May Alcott', 1868, 2),
  ('Walden', 'Henry David Thoreau', 1854, 1),
  ('Die Verwandlung', 'Franz Kafka', 1915, 2),
  ('Effi Briest', 'Theodor Fontane', 1895, 1),
  ('Faust', 'Johann Wolfgang von Goethe', 1808, 2),
  ('Heidi', 'Johanna Spyri', 1880, 2),
  ('Madame Bovary', 'Gustave Flaubert', 1857, 1),
  ('Les Misérables', 'Victor Hugo', 1862, 2),
  ('Don Quijote', 'Miguel de Cervantes', 1605, 1),
  ('Anna Karenina', 'Leo Tolstoy', 1878, 2);

insert into members (card, role) values
  ('L-1001', 'ADULT'),
  ('L-1002', 'STUDENT'),
  ('L-1003', 'CHILD'),
  ('L-1004', 'TEACHER'),
  ('L-1005', 'ADULT');

insert into loans (book_id, member_id, due_on) values
  (14, 1, date('now', '-3 days')),
  (1, 2, date('now', '+9 days')),
  (12, 3, date('now', '+12 days')),
  (13, 3, date('now', '+12 days')),
  (19, 4, date('now', '+20 days'));
