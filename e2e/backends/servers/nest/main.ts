import { Module, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { CatsController } from './cats';
import { OwnersController } from './owners';

@Module({ controllers: [OwnersController, CatsController] })
class AppModule {}

async function serve(port: string) {
  const app = await NestFactory.create(AppModule, { logger: ['error'] });
  app.setGlobalPrefix('api');
  app.useGlobalPipes(
    new ValidationPipe({ transform: true, whitelist: true, forbidNonWhitelisted: true }),
  );
  const about = new DocumentBuilder().setTitle('Cats').build();
  SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, about));
  await app.listen(port, '127.0.0.1');
}

void serve(process.argv[2]);
