package parity.forms;

import java.util.*;
import org.springframework.web.multipart.MultipartFile;

class Beans {
  enum Size { SMALL, LARGE }

  public static class Address {
    private String city;
    private Integer zip;
    public String getCity() { return city; }
    public void setCity(String value) { city = value; }
    public Integer getZip() { return zip; }
    public void setZip(Integer value) { zip = value; }
  }

  public static class Line {
    private Integer qty;
    private String sku;
    public Integer getQty() { return qty; }
    public void setQty(Integer value) { qty = value; }
    public String getSku() { return sku; }
    public void setSku(String value) { sku = value; }
  }

  public static class Order {
    private Integer id;
    private String name = "unnamed";
    private Boolean gift = true;
    private Size size;
    private Address address;
    private List<Line> lines;
    private List<String> tags;
    private List<Integer> codes;
    private Set<String> labels;
    private Map<String, Integer> extras;
    private Map<String, Address> places;
    private List<List<Integer>> grid;
    private Order next;
    public Integer getId() { return id; }
    public void setId(Integer value) { id = value; }
    public String getName() { return name; }
    public void setName(String value) { name = value; }
    public Boolean getGift() { return gift; }
    public void setGift(Boolean value) { gift = value; }
    public Size getSize() { return size; }
    public void setSize(Size value) { size = value; }
    public Address getAddress() { return address; }
    public void setAddress(Address value) { address = value; }
    public List<Line> getLines() { return lines; }
    public void setLines(List<Line> value) { lines = value; }
    public List<String> getTags() { return tags; }
    public void setTags(List<String> value) { tags = value; }
    public List<Integer> getCodes() { return codes; }
    public void setCodes(List<Integer> value) { codes = value; }
    public Set<String> getLabels() { return labels; }
    public void setLabels(Set<String> value) { labels = value; }
    public Map<String, Integer> getExtras() { return extras; }
    public void setExtras(Map<String, Integer> value) { extras = value; }
    public Map<String, Address> getPlaces() { return places; }
    public void setPlaces(Map<String, Address> value) { places = value; }
    public List<List<Integer>> getGrid() { return grid; }
    public void setGrid(List<List<Integer>> value) { grid = value; }
    public Order getNext() { return next; }
    public void setNext(Order value) { next = value; }
  }

  public static class Client {
    private String trace;
    private String requestId;
    private String host;
    private String priority;
    private String accept;
    private String authorization;
    private String cookie;
    private String from;
    private String origin;
    private String range;
    private String referer;
    private String upgrade;
    private List<String> tags;
    public String getTrace() { return trace; }
    public void setTrace(String value) { trace = value; }
    public String getRequestId() { return requestId; }
    public void setRequestId(String value) { requestId = value; }
    public String getHost() { return host; }
    public void setHost(String value) { host = value; }
    public String getPriority() { return priority; }
    public void setPriority(String value) { priority = value; }
    public String getAccept() { return accept; }
    public void setAccept(String value) { accept = value; }
    public String getAuthorization() { return authorization; }
    public void setAuthorization(String value) { authorization = value; }
    public String getCookie() { return cookie; }
    public void setCookie(String value) { cookie = value; }
    public String getFrom() { return from; }
    public void setFrom(String value) { from = value; }
    public String getOrigin() { return origin; }
    public void setOrigin(String value) { origin = value; }
    public String getRange() { return range; }
    public void setRange(String value) { range = value; }
    public String getReferer() { return referer; }
    public void setReferer(String value) { referer = value; }
    public String getUpgrade() { return upgrade; }
    public void setUpgrade(String value) { upgrade = value; }
    public List<String> getTags() { return tags; }
    public void setTags(List<String> value) { tags = value; }
  }

  public static class Upload {
    private String note;
    private MultipartFile file;
    private List<MultipartFile> more;
    public String getNote() { return note; }
    public void setNote(String value) { note = value; }
    public MultipartFile getFile() { return file; }
    public void setFile(MultipartFile value) { file = value; }
    public List<MultipartFile> getMore() { return more; }
    public void setMore(List<MultipartFile> value) { more = value; }
  }
}
