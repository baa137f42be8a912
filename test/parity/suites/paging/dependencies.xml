<dependency>
  <groupId>org.springframework.boot</groupId>
  <artifactId>spring-boot-data-commons</artifactId>
</dependency>
