%header iterator @98 std
struct `input output`_iterator_tag {};
struct `forward bidirectional random_access`_iterator_tag : `input forward bidirectional`_iterator_tag {};
@20 struct contiguous_iterator_tag : random_access_iterator_tag {};
@20 struct default_sentinel_t {};
@20 constexpr default_sentinel_t default_sentinel{};
template<class Category, class T, class Distance = ptrdiff_t, class Pointer = T *, class Reference = T &> struct iterator { typedef Category iterator_category; typedef T value_type; typedef Distance difference_type; typedef Pointer pointer; typedef Reference reference; };
template<class T> struct __mutable { typedef T type; };
template<class T> struct __mutable<const T> { typedef T type; };
%pattern iterator-types
typedef $1_iterator_tag iterator_category;
typedef typename __mutable<T>::type value_type;
typedef ptrdiff_t difference_type;
typedef T *pointer;
typedef T &reference;
%end
template<class Iterator> struct iterator_traits {
  typedef typename Iterator::`iterator_category value_type difference_type pointer reference` ``;
};
template<class T> struct iterator_traits<T *> {
  %iterator-types random_access
};
// Keeps two numbers from being taken for a range.
template<class It> It &__lvalue();
@20 template<class It> using iter_`value difference`_t = typename iterator_traits<It>::``_type;
@20 template<class It> using iter_reference_t = decltype(*__lvalue<It>());

%pattern steps
$ &operator$1();
$ operator$1(int);
%end
%pattern jumps
$ &operator`+= -=`(ptrdiff_t);
$ operator`+ -`(ptrdiff_t) const;
%end
%pattern container-iterator
template<class T, class Container> class __$1_iterator {
  T *__position;
public:
  %iterator-types $1
  $();
  template<class U, class = typename __if<__same<const U, T>::value>::type> $(const $<U, Container> &);
  T &operator*() const;
  T *operator->() const;
  %steps ++
  template<class U> bool operator`== !=`(const $<U, Container> &) const;
%end
%container-iterator forward
};
%container-iterator bidirectional
  %steps --
};
%container-iterator random_access
  %steps --
  %jumps
  T &operator[](ptrdiff_t) const;
  template<class U> ptrdiff_t operator-(const __random_access_iterator<U, Container> &) const;
  template<class U> bool operator`< > <= >=`(const __random_access_iterator<U, Container> &) const;
};
template<class T, class C> __random_access_iterator<T, C> operator+(ptrdiff_t, const __random_access_iterator<T, C> &);

%pattern iterator-adaptor
template<class It> class $1 {
  It __base;
public:
  typedef It iterator_type;
  typedef typename iterator_traits<It>::`iterator_category value_type difference_type` ``;
  typedef $2 reference;
  typedef $3 pointer;
  $();
  explicit $(It);
  template<class U> $(const $<U> &);
  reference operator*() const;
  pointer operator->() const;
  reference operator[](ptrdiff_t) const;
  %steps `++ --`
  %jumps
  template<class U> ptrdiff_t operator-(const $<U> &) const;
  template<class U> bool operator`== != < > <= >=`(const $<U> &) const;
%end
%iterator-adaptor reverse_iterator ; typename iterator_traits<It>::reference ; typename iterator_traits<It>::pointer
  reverse_iterator(const reverse_iterator &);
  It base() const;
};
@11 %iterator-adaptor move_iterator ; typename remove_reference<typename iterator_traits<It>::reference>::type && ; It
};
@14 template<class It> reverse_iterator<It> make_reverse_iterator(It);
@11 template<class It> move_iterator<It> make_move_iterator(It);

%pattern inserter
template<class Container> class $1 {
  Container *__container;
public:
  typedef output_iterator_tag iterator_category;
  typedef void `value_type pointer reference`;
  typedef Container container_type;
  $ &operator=(`const ,`typename Container::value_type `& &&`);
  $ &operator`* ++`();
  $ operator++(int);
  explicit $(Container &);
};
%end
%inserter `back front`_insert_iterator
template<class Container> class insert_iterator {
  Container *__container;
public:
  typedef output_iterator_tag iterator_category;
  typedef void `value_type pointer reference`;
  insert_iterator(Container &, typename Container::iterator);
  insert_iterator &operator=(`const ,`typename Container::value_type `& &&`);
  insert_iterator &operator`* ++`();
  insert_iterator &operator++(int);
};
template<class Container> `back front`_insert_iterator<Container> ``_inserter(Container &);
template<class Container> insert_iterator<Container> inserter(Container &, typename Container::iterator);

template<class It, class Distance> void advance(It &, Distance);
template<class It> constexpr typename iterator_traits<It>::difference_type distance(It, It);
@11 template<class It> constexpr It `next prev`(It, ptrdiff_t = 1);
@11 template<class C> constexpr auto `begin end`(C &c) -> decltype(c.``());
@11 template<class C> constexpr auto `begin end`(const C &c) -> decltype(c.``());
@11 template<class T, size_t N> constexpr T *`begin end`(T (&)[N]) noexcept;
@14 template<class C> constexpr auto c`begin end`(const C &c) -> decltype(std::``(c));
@14 template<class C> constexpr auto `rbegin rend`(C &c) -> decltype(c.``());
@14 template<class C> constexpr auto `rbegin rend crbegin crend`(const C &c) -> decltype(c.`rbegin rend rbegin rend`());
@14 template<class T, size_t N> constexpr reverse_iterator<T *> `rbegin rend`(T (&)[N]);
@17 template<class C> constexpr auto `size empty data`(const C &c) -> decltype(c.``());
@17 template<class C> constexpr auto data(C &c) -> decltype(c.data());
@17 template<class T, size_t N> constexpr `size_t,bool,T *` `size empty data`(T (&)[N]) noexcept;
@20 template<class Container> constexpr ptrdiff_t ssize(const Container &);

// What every container has. $1: the iterators' category, $2: the element as iterator shows it
%pattern container-types
typedef size_t size_type;
typedef ptrdiff_t difference_type;
typedef `,const `value_type &`reference const_reference`;
typedef `,const `value_type *`pointer const_pointer`;
%end
%pattern iterable
iterator `begin end`() noexcept;
const_iterator `begin end`() const noexcept;
@11 const_iterator `cbegin cend`() const noexcept;
bool empty() const noexcept;
size_type max_size() const noexcept;
void swap($ &);
%end
%pattern reversible
typedef std::reverse_iterator<`iterator const_iterator`> `reverse_iterator const_reverse_iterator`;
reverse_iterator `rbegin rend`() noexcept;
const_reverse_iterator `rbegin rend`() const noexcept;
@11 const_reverse_iterator `crbegin crend`() const noexcept;
%end
%pattern container
%state
%container-types
typedef Allocator allocator_type;
typedef __$1_iterator<`$2,const value_type`, $> `iterator const_iterator`;
%iterable
%copies
$ &operator=(initializer_list<value_type>);
allocator_type get_allocator() const;
void clear() noexcept;
%end
