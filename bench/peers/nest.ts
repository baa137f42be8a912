// NestJS on Fastify as its docs advise: pipes convert, and class-validator checks bodies.
import 'reflect-metadata'
import {
  BadRequestException,
  Body,
  Controller,
  createParamDecorator,
  Get,
  HttpCode,
  Module,
  NotAcceptableException,
  Param,
  ParseEnumPipe,
  ParseIntPipe,
  Post,
  Query,
  Req,
  Res,
  ValidationPipe,
  type ExecutionContext,
} from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify'
import { IsBoolean, IsInt, IsString, Length, Max, Min } from 'class-validator'
import accepts from '@fastify/accepts'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { parseCar, pets } from '../data.js'

class Customer {
  @IsString() @Length(1, 50) name!: string
  @IsString() @Length(1, 50) street!: string
  @IsString() @Length(1, 50) city!: string
  @IsString() @Length(1, 50) region!: string
  @IsString() @Length(1, 50) country!: string
  @IsString() @Length(1, 50) phone!: string
  @IsString() @Length(1, 50) company!: string
  @IsString() @Length(1, 50) title!: string
  @IsString() @Length(1, 50) note!: string
  @IsString() @Length(1, 50) tag!: string
  @IsInt() @Min(0) @Max(1000) age!: number
  @IsInt() @Min(0) @Max(1000) floor!: number
  @IsInt() @Min(0) @Max(1000) rooms!: number
  @IsInt() @Min(0) @Max(1000) visits!: number
  @IsInt() @Min(0) @Max(1000) pets!: number
  @IsInt() @Min(0) @Max(1000) rank!: number
  @IsInt() @Min(0) @Max(1000) score!: number
  @IsBoolean() active!: boolean
  @IsBoolean() insured!: boolean
  @IsBoolean() member!: boolean
}

class ParseInt32Pipe extends ParseIntPipe {
  override async transform(...args: Parameters<ParseIntPipe['transform']>) {
    const value = await super.transform(...args)
    if (value !== ((value ?? NaN) | 0)) throw new BadRequestException()
    return value
  }
}

// `@Headers` takes no pipes.
const Header = createParamDecorator(
  (name: string, context: ExecutionContext) =>
    context.switchToHttp().getRequest<FastifyRequest>().headers[name],
)
const View = { full: 'full', short: 'short' }

@Controller()
class Scenarios {
  @Get('hello') hello() {
    return { message: 'hello' }
  }

  @Get('owners/:ownerId/pets/:petId')
  find(
    @Param('ownerId', ParseInt32Pipe) ownerId: number,
    @Param('petId', ParseInt32Pipe) petId: number,
    @Query('size', ParseInt32Pipe) size: number,
    @Header('x-tenant', ParseInt32Pipe) tenant: number,
  ) {
    return { ownerId, petId, size, tenant }
  }

  @Get('report')
  report(
    @Query('view', new ParseEnumPipe(View)) view: string,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const type = request.type(view === 'full' ? ['application/json', 'text/csv'] : ['application/json'])
    if (!type) throw new NotAcceptableException()
    if (type !== 'text/csv') return { view }
    reply.type(type)
    return 'view\nfull'
  }

  @Get('cars/:car')
  car(@Param('car') segment: string) {
    const car = parseCar(segment)
    if (!car) throw new BadRequestException()
    return car
  }

  @Post('customers')
  @HttpCode(200)
  save(@Body(new ValidationPipe({ whitelist: true })) customer: Customer) {
    return { saved: customer.name }
  }

  @Get('pets') list() {
    return pets
  }
}

@Module({ controllers: [Scenarios] })
class Application {}

export default async function build() {
  const app = await NestFactory.create<NestFastifyApplication>(Application, new FastifyAdapter(), {
    logger: false,
  })
  await app.register(accepts as never)
  await app.init()
  return app.getHttpAdapter().getInstance()
}
