%header algorithm @98 std
// An algorithm with and without a comparison. $1: more template parameters, $2: all but the last parenthesis
%pattern comparing
template<class It$1> constexpr $2);
template<class It$1, class Compare> constexpr $2, Compare);
%end
%pattern comparing-range
template<class It> constexpr $1(It, It);
template<class It, class Compare> constexpr $1(It, It, Compare);
%end
%comparing-range void `sort stable_sort make_heap push_heap pop_heap sort_heap`
%comparing-range It `min_element max_element unique adjacent_find`
%comparing-range bool `next_permutation prev_permutation`
@11 %comparing-range `bool,bool,It` `is_sorted is_heap is_sorted_until`
@11 %comparing-range pair<It, It> minmax_element
%comparing , class T ; `It It bool` `lower_bound upper_bound binary_search`(It, It, const T &
%comparing , class T ; pair<It, It> equal_range(It, It, const T &
%comparing , class Other ; bool equal(It, It, Other
%comparing , class Other ; pair<It, Other> mismatch(It, It, Other
%comparing , class Other ; `It It It bool bool` `search find_end find_first_of includes lexicographical_compare`(It, It, Other, Other
%comparing , class Out ; Out unique_copy(It, It, Out
%comparing , class Other, class Out ; Out `merge set_union set_intersection set_difference set_symmetric_difference`(It, It, Other, Other, Out
@11 %comparing , class Other ; bool is_permutation(It, It, Other
@14 template<class It, class Other> constexpr bool equal(It, It, Other, Other);
template<class It> constexpr void `nth_element partial_sort inplace_merge`(It, It, It);
template<class It, class Compare> constexpr void `nth_element partial_sort inplace_merge`(It, It, It, Compare);
template<class It, class T> constexpr `It It void` `find remove fill`(It, It, const T &);
template<class It, class Predicate> constexpr It `find_if remove_if partition stable_partition`(It, It, Predicate);
@11 template<class It, class Predicate> constexpr `It It bool bool bool bool` `find_if_not partition_point all_of any_of none_of is_partitioned`(It, It, Predicate);
template<class It, class T> constexpr typename iterator_traits<It>::difference_type `count count_if`(It, It, `const T &,T`);
template<class It, class F> constexpr `F void` `for_each generate`(It, It, F);
@17 template<class It, class Size, class F> constexpr It for_each_n(It, Size, F);
template<class It, class Size, class T> constexpr It `fill_n generate_n`(It, Size, `const T &,T`);
template<class It, class Out> constexpr Out `copy copy_backward reverse_copy swap_ranges`(It, It, Out);
@11 template<class It, class Out> constexpr Out `move move_backward`(It, It, Out);
@11 template<class It, class Size, class Out> constexpr Out copy_n(It, Size, Out);
@11 template<class It, class Out, class Predicate> constexpr Out copy_if(It, It, Out, Predicate);
template<class It, class Out, class T> constexpr Out `transform remove_copy_if remove_copy`(It, It, Out, `T,T,const T &`);
template<class It, class Other, class Out, class F> constexpr Out transform(It, It, Other, Out, F);
template<class It, class T> constexpr void replace(It, It, const T &, const T &);
template<class It, class Predicate, class T> constexpr void replace_if(It, It, Predicate, const T &);
template<class It> constexpr void `reverse iter_swap`(It, It);
@98-11 template<class It> void rotate(It, It, It);
@11 template<class It> constexpr It rotate(It, It, It);
@98-17 template<class It> void random_shuffle(It, It);
template<class It, class Engine> void shuffle(It, It, Engine &&);
@17 template<class It, class Out, class Size, class Engine> Out sample(It, It, Out, Size, Engine &&);
@17 template<class T> constexpr const T &clamp(const T &, const T &, const T &);
@11 template<class T> constexpr pair<const T &, const T &> minmax(const T &, const T &);
template<class T> constexpr pair<T, T> minmax(initializer_list<T>);
template<class T> T __gcd(T, T);
@20 template<class It> constexpr It shift_`left right`(It, It, ptrdiff_t);
template<class It, class Size, class T> constexpr It search_n(It, It, Size, const T &);
@11 template<class It, class Out, class Predicate> constexpr pair<Out, Out> partition_copy(It, It, Out, Out, Predicate);
template<class It, class Out, class T> constexpr Out replace_copy(It, It, Out, const T &, const T &);
template<class It, class Out> constexpr Out rotate_copy(It, It, It, Out);

%header numeric @98 std
template<class It, class T> constexpr T accumulate(It, It, T);
template<class It, class T, class F> constexpr T accumulate(It, It, T, F);
template<class It, class Other, class T> constexpr T inner_product(It, It, Other, T);
template<class It, class Other, class T, class Add, class Multiply> constexpr T inner_product(It, It, Other, T, Add, Multiply);
%comparing , class Out ; Out `partial_sum adjacent_difference`(It, It, Out
@11 template<class It, class T> constexpr void iota(It, It, T);
@17 template<class It> constexpr typename iterator_traits<It>::value_type reduce(It, It);
@17 %comparing , class T ; T reduce(It, It, T
@17 template<class It, class T, class Add, class F> constexpr T transform_reduce(It, It, T, Add, F);
@17 template<class It, class Out> constexpr Out inclusive_scan(It, It, Out);
@17 template<class It, class Out, class T> constexpr Out exclusive_scan(It, It, Out, T);
@17 template<class T, class U> constexpr typename common_type<T, U>::type `gcd lcm`(T, U);
@20 template<class T> constexpr T midpoint(T, T) noexcept;

%header cmath @20 std
constexpr `float,double,long double` lerp(``, ``, ``) noexcept;
