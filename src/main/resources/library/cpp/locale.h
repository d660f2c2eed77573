%header locale @98 std
class locale {
  %state
  class facet { protected: explicit facet(size_t = 0); virtual ~facet(); facet(const facet &) = delete; facet &operator=(const facet &) = delete; };
  class id { public: id(); id(const id &) = delete; };
  typedef int category;
  static const category `none ctype numeric collate time monetary all`;
  locale() noexcept;
  locale(const locale &) noexcept;
  explicit locale(const char *);
  @11 explicit locale(const string &);
  locale(const locale &, `const char *,const locale &`, category);
  template<class Facet> locale(const locale &, Facet *);
  ~locale();
  const locale &operator=(const locale &) noexcept;
  string name() const;
  bool operator`== !=`(const locale &) const;
  static locale global(const locale &);
  static const locale &classic();
};
template<class Facet> `const Facet &,bool ``use has`_facet(const locale &);
template<class C> `bool bool bool bool bool bool bool C C` `isspace isalpha isdigit isalnum isupper islower ispunct toupper tolower`(C, const locale &);
%pattern facet
public:
typedef C char_type;
static locale::id id;
protected:
~$();
public:
explicit $(size_t = 0);
%end
// A public function, and the virtual one behind it.
%pattern customizable
public:
$1 $2 const;
protected:
virtual $1 do_$2 const;
%end
template<class C> class numpunct : public locale::facet {
  %facet
  %customizable `C C string basic_string<C> basic_string<C>` ; `decimal_point thousands_sep grouping truename falsename`()
};
template<class C, bool International = false> class moneypunct : public locale::facet {
  %facet
  %customizable `C C string basic_string<C> int` ; `decimal_point thousands_sep grouping curr_symbol frac_digits`()
};
template<class C> class collate : public locale::facet {
  %facet
  %customizable int ; compare(const C *, const C *, const C *, const C *)
};
template<class C, class Out = ostreambuf_iterator<C> > class num_put : public locale::facet {
  %facet
  typedef Out iter_type;
  %customizable Out ; put(Out, ios_base &, C, `bool,long,unsigned long,double,long double,const void *`)
};
struct ctype_base {
  typedef unsigned short mask;
  static const mask `space print cntrl upper lower alpha digit punct xdigit alnum graph`;
};
template<class C> class ctype : public locale::facet, public ctype_base {
  %facet
  bool is(ctype_base::mask, C) const;
  %customizable C ; `toupper tolower`(C)
};
template<> class ctype<char> : public locale::facet, public ctype_base {
public:
  static locale::id id;
  static const size_t table_size = 256;
  explicit ctype(const mask * = 0, bool = false, size_t = 0);
  static const mask *classic_table() noexcept;
  const mask *table() const noexcept;
  bool is(mask, char) const;
  %customizable char ; `toupper tolower widen`(char)
  %customizable const char * ; `toupper tolower`(char *, const char *)
  ~ctype();
};
