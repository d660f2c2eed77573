// std: c11
// form: fragment
#include "eth_driver.h"
typedef uint8_t mac_t[6];
static mac_t own;

mac_t eth_get_mac(void);  // expect: cannot-return-array-or-function
mac_t *eth_mac_slot(int port);  // never: cannot-return-array-or-function

void eth_set_mac(mac_t addr)  // expect: array-parameter-adjustment
{
    memcpy(own, addr, sizeof addr);  // expect: sizeof-array-parameter // never: trivially-copyable
    own = addr;  // expect: array-not-assignable
    addr = own;  // never: array-not-assignable
    ETH->MACA0LR = addr[0] | (addr[1] << 8);
}
