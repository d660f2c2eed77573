%header boost/variant.hpp @98
namespace boost {}
%header boost/variant.hpp @98 boost
template<class... T> class variant {
  %state
  variant();
  %copies
  template<class U> variant(const U &);
  template<class U> variant &operator=(const U &);
  int which() const noexcept;
  bool empty() const noexcept;
  const std::type_info &type() const;
};
template<class R = void> class static_visitor {
public:
  typedef R result_type;
};
%plain-exception bad_get ; std::exception
template<class Visitor, class... V> typename Visitor::result_type apply_visitor(`,const `Visitor &, V &...);
template<class U, class... T> `,const `U &get(``variant<T...> &);
template<class U, class... T> `,const `U *get(``variant<T...> *);
